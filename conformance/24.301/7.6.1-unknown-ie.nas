case 24.301 7.6.1 An unknown IE of any format is skipped

vary accept in 0749005a21a1 0749003f02aabb5a21 0749007001aa5a21 074900780001aa5a21
use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw $accept
release
check T3412=1min
