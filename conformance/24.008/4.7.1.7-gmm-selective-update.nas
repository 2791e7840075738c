case 24.008 4.7.1.7 An idle MS reports a change of mode only when it has something to send

variant data
variant paging
cell A utran rai=RAI-1
cell G geran rai=RAI-1
use gprs-registered on A
cells A=suitable G=serving
silence
if data
    user data
else
    page
end
expect ROUTING-AREA-UPDATE-REQUEST on G update-type=ra-updating
send ROUTING-AREA-UPDATE-ACCEPT
silence 1min
user data
silence
