case 24.301 5.3.5 F9: the extended T3412 wins, zero deactivates, and no value changes nothing

variant extended accept=0749005a215e01e0 t3412=stopped
variant longer accept=0749005a215e0122 t3412=2h
variant plain accept=0749005a21 t3412=1min
variant zero accept=0749005a00 t3412=stopped
variant absent accept=074900 t3412=6min
use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min ms-network-feature-support.extended-periodic-timers=1
send raw $accept
release
check T3412=$t3412
