case 31.121 7.2.3 The order of the user's list decides between 2G and 3G

vary mode in cs ps cs-ps

ue mode=$mode
use default-uicc
# The cell that must lose is the stronger one.
cell A utran rai=244-082:1:5 att=no serving
cell B geran rai=244-081:1:5 att=no suitable
a:  power on
c:  use register-in-2g-3g on B mode=$mode
e:  use power-down mode=$mode
    use check-location-files mode=$mode id=34567890 plmn=421480
