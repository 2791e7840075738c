case 24.301 5.5.1.2.5 A UE that T3346 does not hold still pauses after #22, and says for how long

variant attach request=ATTACH
variant update request=TRACKING-AREA-UPDATE

usim access-classes=0,11
if attach
    use attaching
    use secure
else
    use registered
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST
end
send ${request}-REJECT cause=22 t3346=20min
check T3346=20min eps-next-try=10s
release
expect ${request}-REQUEST after 10s
