case 24.301 6.2A The UE does not offer header compression, which is optional, and ignores a configuration

ue control-plane-ciot=yes
use attaching on A ue-network-capability.cp-ciot=1 ue-network-capability.hc-cp-ciot=0
    containing PDN-CONNECTIVITY-REQUEST header-compression-configuration=absent
use accept-attach eps-network-feature-support.cp-ciot=1 eps-network-feature-support.hc-cp-ciot=1
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 header-compression-configuration=0x01000f
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
user send-data 5 hex=4500
expect ESM-DATA-TRANSPORT user-data-container=0x4500
