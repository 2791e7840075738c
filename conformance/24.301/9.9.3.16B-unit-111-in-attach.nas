case 24.301 9.9.3.16B An ATTACH ACCEPT's T3412 extended value with unit 111 counts as not included

# TS 24.008 table 10.5.163a, note 2.
use registered t3412=6min t3412-extended-value=0xe0
expect TRACKING-AREA-UPDATE-REQUEST after 6min eps-update-type=periodic-updating
