case 24.301 5.3.7a With T3245 configured, an invalid USIM is valid again in 12 to 24 hours

usim use-t3245=yes
use attaching
send ATTACH-REJECT cause=3
release
check T3247=stopped ps-usim-valid=no
expect ATTACH-REQUEST after 12h..24h
