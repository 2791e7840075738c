case 24.301 5.5.1.2.4 An accept with no bearer is completed, and again if repeated, only where the network supports that

variant supported features=0x40
variant unsupported features=0x00
ue attach-without-pdn=yes
use attaching containing ESM-DUMMY-MESSAGE
use secure
send ATTACH-ACCEPT eps-network-feature-support=$features
if supported
    expect ATTACH-COMPLETE containing ESM-DUMMY-MESSAGE
    send ATTACH-ACCEPT eps-network-feature-support=$features
    expect ATTACH-COMPLETE containing ESM-DUMMY-MESSAGE
else
    expect DETACH-REQUEST                     # 5.5.1.2.6 j
end
