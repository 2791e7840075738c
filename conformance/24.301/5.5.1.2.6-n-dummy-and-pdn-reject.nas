case 24.301 5.5.1.2.6 An accept with a PDN CONNECTIVITY REJECT still completes an attach with no PDN

ue attach-without-pdn=yes
use attaching
use secure
send ATTACH-ACCEPT eps-network-feature-support=0x40 esm-message-container=0x0200d11f
expect ATTACH-COMPLETE containing ESM-DUMMY-MESSAGE
