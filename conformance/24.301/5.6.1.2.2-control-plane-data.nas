case 24.301 5.6.1.2.2 Data goes inside the request, and a release is answer enough

ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80
user send-data hex=0102 bearer=5
expect CONTROL-PLANE-SERVICE-REQUEST header=partly-ciphered establishment=mo-data
    control-plane-service-type=mobile-originating-request containing ESM-DATA-TRANSPORT ebi=5
release
observe no refused
check emm=REGISTERED.NORMAL-SERVICE
