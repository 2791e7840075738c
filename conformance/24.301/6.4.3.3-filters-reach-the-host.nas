case 24.301 6.4.3.3 The host, which routes uplink packets, gets every TFT with its bearer

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A

# Filter 1, uplink, precedence 10: 192.0.2.0/24, UDP, local port 5000, remote ports 5060 to 5061, and
# a type of service. Filter 2, both ways, precedence 11: a security parameter index and a flow label.
let first=0x22210a1610c0000200ffffff0030114013885113c413c570b8fc320b096000000001800abcde
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6 linked-ebi=5 tft=$first
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
observe payload tft 6 $first

# The default bearer gets a TFT too, and loses it again.
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 tft=0x2131ff023006
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5 pti=0 header=ciphered others=absent
observe payload tft 5 0x2131ff023006
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 tft=0x40
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5 pti=0 header=ciphered others=absent
observe payload tft 5 0x40
