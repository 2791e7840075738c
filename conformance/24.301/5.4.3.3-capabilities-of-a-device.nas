case 24.301 5.4.3.3 A device's capabilities are sent as given, and every algorithm must be replayed

cells A=serving
ue mode=cs-ps ue-network-capability=f8f0e0e0010010 ms-network-capability=e5e034
    classmark-2=5f58a6 ue-additional-security-capability=f0007000
use attaching ue-network-capability=0xf8f0e0e0010010 ms-network-capability=0xe5e034
    mobile-station-classmark-2=0x5f58a6 ue-additional-security-capability=0xf0007000
    drx-parameter=0x0000
use authentication
# Each lacks one algorithm: EIA0, UEA2, UIA2, GEA1.
1  for replayed in 0xf870e06070 0xf8f0c06070 0xf8f0e04070 0xf8f0e06030
       send SECURITY-MODE-COMMAND replayed-ue-security-capabilities=$replayed
       expect SECURITY-MODE-REJECT cause=23
   end
2  send SECURITY-MODE-COMMAND replayed-ue-additional-security-capability=0x80007000
   expect SECURITY-MODE-REJECT cause=23
# EEA4 is offered, but there is no such cipher.
3  send SECURITY-MODE-COMMAND algorithms=eea4,eia2
   expect SECURITY-MODE-REJECT cause=24
4  use security-mode replayed-ue-security-capabilities=0xf8f0e06070
       replayed-ue-additional-security-capability=0xf0007000
   send ATTACH-ACCEPT
   expect ATTACH-COMPLETE
   release
# A network that does not know the 5G algorithms leaves them out.
5  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST ue-network-capability=0xf8f0e0e0010010
       ms-network-capability=0xe5e034 ue-additional-security-capability=0xf0007000
   use security-mode replayed-ue-additional-security-capability=absent
