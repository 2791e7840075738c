case 24.301 6.4.4.6 Bearers that an update's accept lacks end locally

vary mode in ps cs-ps
ue mode=$mode
use two-pdns
if built dedicated-bearers
    use dedicated-bearer
    let before=5,6,7 after=5,7
else
    let before=5,6 after=5
end
release
cells A=off B=serving
use update-request mode=$mode bearers=$before
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=$after
check bearers=$after
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=6 pti=0 cause=43 header=ciphered others=absent
silence
