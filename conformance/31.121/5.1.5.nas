case 31.121 5.1.5 A long IMSI answers paging, and the new TMSI and key set reach the card

variant utran rat=utran challenge=fresh
variant geran rat=geran challenge=fresh
variant geran-gsm-challenge rat=geran challenge=gsm

ue mode=cs
use default-uicc
cell A $rat lai=246-081:1 att=no serving
0   power on
    use power-down mode=cs

    use default-uicc ef-imsi="08 29 64 80 11 11 11 11 11" ef-kc="1122334455667788 01"
    power on
a:  page cs 2460813579
    silence
b:  page cs 246081111111111
d:  expect PAGING-RESPONSE mobile-identity=imsi:246081111111111
    use cs-secure cksn=2 challenge=$challenge
e:  send TMSI-REALLOCATION-COMMAND mobile-identity=tmsi:32547698
    expect TMSI-REALLOCATION-COMPLETE
f:  release
g:  power cut
    check usim.ef-loci="32547698 421680 xxxx xx 00"
    if $rat=utran
        check usim.ef-keys="02 ..."
    else
        check usim.ef-kc="xxxxxxxxxxxxxxxx 02"
    end
