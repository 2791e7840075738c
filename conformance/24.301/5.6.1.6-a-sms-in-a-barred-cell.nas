case 24.301 5.6.1.6 Where the cell bars the UE's class, an SMS is still put to the radio layer

variant granted
variant refused
variant update

ue mode=cs-ps
use registered
cell A barred-ps=0..9
user data
observe refused data-pending barred
if update
    cell B barred-ps=0..9
    cells A=off B=serving
    silence
else if refused
    refuse barred
end
user open sms
if granted
    observe establishment granted mo-data originating-sms
    expect SERVICE-REQUEST
else if update
    observe establishment granted mo-signalling originating-sms     # 5.5.3.2.6 a
    expect TRACKING-AREA-UPDATE-REQUEST
else
    observe establishment refused mo-data originating-sms
    observe refused open sms barred
    silence
end
