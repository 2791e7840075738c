case 24.301 5.4.2.7 c, d, e A failed challenge stops T3410, and a good one starts it again

variant c fault=bad-mac cause=20 timer=T3418 length=20s auts=absent
variant d fault=non-eps cause=26 timer=T3418 length=20s auts=absent
variant e fault=stale-sqn cause=21 timer=T3420 length=15s auts=present
vary mode in ps cs-ps
vary keys in none stored

ue mode=$mode
if $keys=stored
    use switched-off
    power on
    use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
    let header=integrity
else
    cells A=serving
    power on
    use attach-request mode=$mode
    let header=plain
end
wait 5s
1  send AUTHENTICATION-REQUEST plain challenge=$fault
   expect AUTHENTICATION-FAILURE header=$header cause=$cause
       authentication-failure-parameter=$auts others=absent
   check timers=$timer $timer=$length
2  send IDENTITY-REQUEST plain
   expect IDENTITY-RESPONSE header=$header mobile-identity=IMSI-1 others=absent
   silence 14s
3  send AUTHENTICATION-REQUEST plain
   expect AUTHENTICATION-RESPONSE header=$header others=absent
   check $timer=stopped T3410=15s
4  send SECURITY-MODE-COMMAND
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0 others=absent
5  send ATTACH-ACCEPT
   expect ATTACH-COMPLETE header=ciphered count=1
