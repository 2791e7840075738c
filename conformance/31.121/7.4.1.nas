case 31.121 7.4.1 A better PLMN is found within the period of EF HPPLMN

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
use default-uicc ef-hpplmn=01
cell A $rat rai=244-082:1:5 att=no serving
cell B $rat rai=244-081:1:5 att=no
a:  power on
c:  use register-in-2g-3g on A mode=$mode
e:  cells B=suitable
g:  use register-in-2g-3g on B mode=$mode id=12345678 ps=update after 2min..6min
i:  use power-down mode=$mode
    use check-location-files mode=$mode id=12345678 plmn=421480
