case 24.301 5.4.3.5 A command that is rejected during an attach starts no security

variant eia0 fault=algorithms=eea0,eia0 cause=24
variant capabilities fault=replayed-ue-security-capabilities=0x8020 cause=23
vary mode in ps cs-ps
vary keys in none stored

ue mode=$mode
if $keys=stored
    use switched-off
    let header=integrity id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
else
    cells A=serving
    let header=plain id=IMSI-1 ksi=none tai=absent lai=absent tmsi=none
end
power on
use attach-request mode=$mode id=$id ksi=$ksi tai=$tai lai=$lai tmsi=$tmsi
send AUTHENTICATION-REQUEST plain
expect AUTHENTICATION-RESPONSE
1  send SECURITY-MODE-COMMAND $fault
   expect SECURITY-MODE-REJECT header=$header cause=$cause others=absent
2  send IDENTITY-REQUEST plain
   expect IDENTITY-RESPONSE header=$header mobile-identity=IMSI-1
3  send ESM-INFORMATION-REQUEST plain
   send ATTACH-ACCEPT plain
4  use attach-request mode=$mode id=$id ksi=$ksi tai=$tai lai=$lai tmsi=$tmsi after 25s
   use accept-attach
