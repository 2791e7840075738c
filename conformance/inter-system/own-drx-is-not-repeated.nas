case inter-system A DRX parameter that was given in 3G is not repeated on entering LTE (TS 24.301 5.5.3.2.2)

ue drx=640ms
use on-3g
last GMM:ATTACH-REQUEST drx-parameter=0x0070
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST drx-parameter=absent
