case 31.121 7.1.3 Registering by manual selection takes a PLMN out of EF FPLMN

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
use default-uicc ef-fplmn="ffffff ffffff ffffff ffffff 325400 ffffff"
cell A $rat rai=234-005:1:5 att=no serving
a:  power on
    silence
b:  user select-manually 234-005
d:  use register-in-2g-3g on A mode=$mode id=12345678
f:  use power-down mode=$mode
    check usim.ef-fplmn="ffffff ffffff ffffff ffffff ffffff ffffff"
    use check-location-files mode=$mode id=12345678 plmn=325400
