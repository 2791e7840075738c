case 24.008 4.7.9.1.2 Paging by IMSI deletes nothing in an MS that is detached or cannot answer

variant detached state=DEREGISTERED
variant asleep state=REGISTERED
variant limited state=REGISTERED
variant suspended state=REGISTERED
use gmm-cells rat=geran nmo=1
cell A2 csg=5
ue active-time=10s
use gprs-registered on A ms-identity=TMSI-1 t3324=10s
if detached
    user detach
    expect DETACH-REQUEST
    send DETACH-ACCEPT
else if asleep
    wait 1min
    check power-saving=yes
else if limited
    cells A=off A2=serving
    check gmm=REGISTERED.LIMITED-SERVICE
else
    use cs-call
    check gmm=REGISTERED.SUSPENDED
end
page ps IMSI-1
check gmm=$state p-tmsi=P-TMSI-1
