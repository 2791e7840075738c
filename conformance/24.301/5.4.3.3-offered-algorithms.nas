case 24.301 5.4.3.3 A command may choose only among the algorithms that the UE is set to offer

variant sets settings=eia=0,2
variant whole settings=ue-network-capability=f0a0
ue eea=2 $settings
use attaching ue-network-capability=0x20a0 ms-network-capability=absent drx-parameter=absent
use authentication
1  send SECURITY-MODE-COMMAND algorithms=eea0,eia2
   expect SECURITY-MODE-REJECT cause=24
2  send SECURITY-MODE-COMMAND algorithms=eea2,eia1
   expect SECURITY-MODE-REJECT cause=24
# Offering EIA0 does not allow it outside an emergency.
3  send SECURITY-MODE-COMMAND algorithms=eea2,eia0
   expect SECURITY-MODE-REJECT cause=24
# This is what the UE would have sent by default.
4  send SECURITY-MODE-COMMAND replayed-ue-security-capabilities=0xf070
   expect SECURITY-MODE-REJECT cause=23
5  use security-mode algorithms=eea2,eia2 replayed-ue-security-capabilities=0x20a0
