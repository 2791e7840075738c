case 31.121 7.3.2 The end of the user's list comes before the start of the operator's

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
# The fifth entry is 244/003 in words and 244/002 in octets. Neither has a cell.
use default-uicc ef-ust="23 00 08 04 23 02"
    ef-plmnwact="4214808000 4214800080 4224808000 4224800080 4224008000 4244008000 4254008000 4264008000 4274008000 4284008000 4204108000 4204100080"
# The cell that must lose is the stronger one.
cell A $rat rai=254-001:1:5 att=no serving
cell B $rat rai=244-010:1:5 att=no suitable
a:  power on
c:  use register-in-2g-3g on B mode=$mode
e:  use power-down mode=$mode
    use check-location-files mode=$mode id=34567890 plmn=420410
