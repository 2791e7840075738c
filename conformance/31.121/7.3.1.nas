case 31.121 7.3.1 The order of the operator's list decides

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
use default-uicc ef-ust="23 00 08 04 23 02"
    ef-oplmnwact="5224108000 5214108000 5224008000 5224100080 5214100080 5254008000 5264008000 5274008000"
# The cell that must lose is the stronger one.
cell A $rat rai=254-011:1:5 att=no serving
cell B $rat rai=254-012:1:5 att=no suitable
a:  power on
c:  use register-in-2g-3g on B mode=$mode
e:  use power-down mode=$mode
    use check-location-files mode=$mode id=34567890 plmn=522410
