case 24.008 4.7.9.1.1 Paging is ignored during a GMM procedure, and on a connection

variant updating
variant connected
if updating
    use gmm-cells rat=geran
    use gprs-registered on A periodic-ra-update-timer=6min
    expect ROUTING-AREA-UPDATE-REQUEST within 7min
    page
    send ROUTING-AREA-UPDATE-REJECT cause=17
    observe no llc-frame
    check T3311=15s
else
    use gmm-cells
    use gprs-registered-and-connected on A
    user data
    expect SERVICE-REQUEST
    send SERVICE-REJECT cause=22 t3346=1min
    page
    check T3346=1min
end
silence 5s
