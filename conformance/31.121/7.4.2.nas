case 31.121 7.4.2 The periodic search leads from 2G to a better PLMN in 3G

vary mode in cs cs-ps

ue mode=$mode
use default-uicc ef-ust="23 00 08 04 23 04" ef-hpplmn=01
# The 2G cells offer no GPRS, for which barring stands in.
cell A geran lai=244-082:1 att=no barred-ps=0..15 serving
cell B geran lai=244-081:1 att=no barred-ps=0..15
cell C utran rai=244-081:1:5 att=no
a:  power on
c:  use register-in-2g-3g on A mode=cs
e:  cells B=serving C=serving
g:  use register-in-2g-3g on C mode=$mode id=12345678 after 2min..6min
i:  use power-down mode=$mode
    use check-location-files mode=$mode id=12345678 plmn=421480
