case 24.301 5.5.1.2.6 F14: rejects with #17 are five tries T3411 apart, then T3402

use attaching
repeat 4
    send raw 074411
    release
    expect ATTACH-REQUEST after 10s
end
send raw 074411
release
expect ATTACH-REQUEST after 12min
