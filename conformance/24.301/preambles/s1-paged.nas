# The UE answers paging for this GUTI's S-TMSI, gets service and is released (TS 24.301 5.6.2.2.1).
param cell=A s1 id=GUTI-1 ksi=1
param s1 in wb nb
page ps $id on $cell
if $s1=nb
    expect CONTROL-PLANE-SERVICE-REQUEST on $cell header=integrity establishment=mt-access
        control-plane-service-type.value=mobile-terminating-request
        control-plane-service-type.active-flag=0 ksi=$ksi eps-bearer-context-status=5|absent
        others=absent
    send SERVICE-ACCEPT
else
    expect EMM:SERVICE-REQUEST on $cell header=service-request establishment=mt-access
        ksi-and-sequence-number.ksi=$ksi
    bearers
end
check emm=REGISTERED T3417=stopped
release
