case 24.301 6.5.2 The UE disconnects from any PDN but its last

vary mode in ps cs-ps
ue mode=$mode
use two-pdns
if built dedicated-bearers
    use dedicated-bearer linked=6
end
release
user disconnect ims
expect EMM:SERVICE-REQUEST establishment=mo-data ksi-and-sequence-number.ksi=1
bearers
expect PDN-DISCONNECT-REQUEST ebi=0 pti!=0|255 linked-ebi=6 header=ciphered others=absent
check T3492=6s
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
check bearers=5 T3492=stopped
user disconnect internet
observe refused disconnect last-connection
silence
