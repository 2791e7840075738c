case inter-system Reselecting LTE from PMM-CONNECTED or READY ends ISR (TS 24.301 5.5.3.2.2 l)

variant pmm-connected
variant pmm-idle
variant ready
variant ready-for-ever
variant standby

if pmm-connected|pmm-idle
    use isr-active
    user data
    expect GMM:SERVICE-REQUEST
    integrity
    if pmm-idle
        release
    end
    cells U=off A=serving
else
    use on-lte
    release
    cells A=off G=serving
    expect ROUTING-AREA-UPDATE-REQUEST on G
    if ready-for-ever
        use accept-rau update-result=ra-updated-and-isr-activated ready-timer=deactivated
    else
        use accept-rau update-result=ra-updated-and-isr-activated
    end
    if standby|ready-for-ever
        wait 1min
    end
    cells G=off A=serving
end
if pmm-idle|standby
    silence
else
    expect TRACKING-AREA-UPDATE-REQUEST on A old-guti-type=mapped
end
