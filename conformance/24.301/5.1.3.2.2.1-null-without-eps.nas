case 24.301 5.1.3.2.2.1 EMM stays in EMM-NULL while EPS services are disabled

variant no-lte rats=utran mode=ps
variant circuit-only rats=eutran,utran mode=cs
cell U utran rai=RAI-1
cell L eutran
ue rats=$rats mode=$mode
if no-lte
    use gprs-registered-and-connected on U
    check emm=NULL
    usim remove
    expect DETACH-REQUEST
else
    use cs-registered on U
    check emm=NULL
    usim remove
    expect IMSI-DETACH-INDICATION
end
check emm=NULL
release
power off
ue rats=eutran,utran mode=ps
power on
check emm=DEREGISTERED
