case 31.121 7.2.2 The order of the user's list decides within one technology

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
# Entries 5 to 7, which the case leaves out, are those of the default UICC.
use default-uicc
    ef-plmnwact="4214808000 4214800080 4224808000 4224800080 4234008000 4244008000 4254008000 4244300080 4234300080 4284008000 4244308000 4234308000"
# The cell that must lose is the stronger one.
cell A $rat rai=244-033:1:5 att=no serving
cell B $rat rai=244-034:1:5 att=no suitable
a:  power on
c:  use register-in-2g-3g on B mode=$mode
e:  use power-down mode=$mode
    use check-location-files mode=$mode id=34567890 plmn=424430
