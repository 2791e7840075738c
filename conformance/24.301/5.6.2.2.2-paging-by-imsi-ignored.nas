case 24.301 5.6.2.2.2 Paging by IMSI does nothing to a UE that is not attached, asleep or in limited service

variant deregistered
variant asleep
variant limited
if deregistered
    use attaching
    release
    page ps IMSI-1
    expect ATTACH-REQUEST after 10s
else
    ue active-time=1min
    usim forbidden-plmns=001-02
    if asleep
        use registered t3324=0s
    else
        use registered
        cells A=off G=serving
    end
    page ps IMSI-1
    silence
    check emm=REGISTERED guti=GUTI-1
end
