case 24.301 5.5.1.2.6 An exceptional event starts the attach or update that T3346 or barring holds back

vary request in ATTACH TRACKING-AREA-UPDATE
vary obstacle in congestion barring

cell A coverage=narrowband
cell B coverage=narrowband
usim exception-data-allowed=yes
if $request=ATTACH
    cells B=serving
    if $obstacle=barring
        cell B barred=0..9
    end
    power on
else
    use registered eps-network-feature-support=0x80
    if $obstacle=barring
        cell B barred=0..9
    end
    cells A=off B=serving
end
if $obstacle=congestion
    expect ${request}-REQUEST
    send ${request}-REJECT cause=22 t3346=20min
    release
end
user send-data hex=01 bearer=5
silence
user send-data hex=02 bearer=5 exceptional=yes
observe refused send-data
expect ${request}-REQUEST establishment=mo-exception-data

# The T3346 that answers it holds back the next.
send ${request}-REJECT cause=22 t3346=20min
release
user send-data hex=03 bearer=5 exceptional=yes
silence
