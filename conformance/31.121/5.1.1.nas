case 31.121 5.1.1 A short IMSI answers paging

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
use default-uicc
cell A $rat rai=246-081:1:5 att=no serving
0   power on
    observe usim read ef-imsi
    if $mode=ps|cs-ps
        use register-for-gprs on A
    end
if $mode=ps
a:  page ps 2460813579
c:  expect GMM:ATTACH-REQUEST mobile-identity=imsi:2460813579
else
a:  page cs 2460813579
c:  expect PAGING-RESPONSE mobile-identity=imsi:2460813579
end
    release
