case 31.121 5.1.2 A short IMSI with a two-digit MNC answers paging

variant utran-cs rat=utran mode=cs
variant utran-ps rat=utran mode=ps
variant utran-cs-ps rat=utran mode=cs-ps
variant geran rat=geran mode=cs

ue mode=$mode
use default-uicc ef-imsi="05 29 64 18 53 97 ff ff ff" ef-ad="00 00 00 02"
    ef-loci="ffffffff 42f618 0001 ff 00"
cell A $rat rai=246-81:1:5 att=no serving
0   power on
    observe usim read ef-imsi
    if $mode=ps|cs-ps
        use register-for-gprs on A
    end
    if $mode=ps
        check gprs-status=home
    else
        check cs-status=home
    end
if $mode=ps
a:  page ps 246813579
c:  expect GMM:ATTACH-REQUEST mobile-identity=imsi:246813579
else
a:  page cs 246813579
c:  expect PAGING-RESPONSE mobile-identity=imsi:246813579
end
    release
