case 24.301 5.3.5 The extended T3412 wins, zero deactivates, and no value changes nothing

# An extended value with unit 111 counts as not included (TS 24.008 table 10.5.163a, note 2).
variant unit-111 accept=0749005a215e01e0 t3412=1min
variant unit-111-alone accept=0749005e01e5 t3412=6min
variant unit-110 accept=0749005a215e01c1 t3412=320h
variant extended-zero accept=0749005a215e0100 t3412=stopped
variant longer accept=0749005a215e0122 t3412=2h
variant plain accept=0749005a21 t3412=1min
variant zero accept=0749005a00 t3412=stopped
variant absent accept=074900 t3412=6min
use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min ms-network-feature-support.extended-periodic-timers=1
send raw $accept
release
check T3412=$t3412
