case 24.301 5.3.5 Out of coverage a registered UE owes nothing, until its periodic update is due
variant eps system=eps trigger=24.301:5.5.3.2.2
variant gprs system=gprs trigger=24.008:4.7.2.2
variant cs system=cs trigger=24.008:4.4.2

if eps
    cell X eutran
    use registered on X t3412=6min
else if gprs
    cell X utran
    use gprs-registered on X periodic-ra-update-timer=6min
else
    cell X geran t3212=6min
    ue mode=cs
    use cs-registered on X
end
cells X=off
wait 5min
check ${system}-waiting=none
wait 1min
check ${system}-waiting=update,no-cell ${system}-waiting-end=none ${system}-waiting-trigger=$trigger
