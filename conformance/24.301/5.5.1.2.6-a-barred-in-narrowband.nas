case 24.301 5.5.1.2.6 In NB-S1 mode nothing reports the end of barring, so the UE tries again

variant attach request=ATTACH
variant update request=TRACKING-AREA-UPDATE
variant detach request=DETACH

cell A coverage=narrowband
cell B coverage=narrowband
if attach
    cells A=serving
    refuse barred
    power on
    check eps-next-try=10s
else
    use registered
    refuse barred
    if update
        cells A=off B=serving
    else
        user detach
    end
end
expect ${request}-REQUEST after 10s
