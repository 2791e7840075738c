case 24.301 5.5.1.2.6 An extended wait time that is heeded gives the UE five attempts again

usim low-priority=yes
use attaching
repeat 3
    release
    expect ATTACH-REQUEST after 10s
end
release extended-wait=5min
expect ATTACH-REQUEST after 5min
repeat 4
    release
    expect ATTACH-REQUEST after 10s
end
release
check T3402=12min
