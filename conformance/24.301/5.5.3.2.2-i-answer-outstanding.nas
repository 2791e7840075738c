case 24.301 5.5.3.2.2 On the control plane, a failure calls for an update only if an answer is to come

variant outstanding release=single-downlink
variant answered release=single-downlink
variant none release=no-further-data

ue control-plane-ciot=yes
use attaching
use accept-attach eps-network-feature-support=0x80
user send-data hex=01 bearer=5 release=$release
expect ESM-DATA-TRANSPORT
if answered
    send ESM-DATA-TRANSPORT ebi=5 user-data-container=0x02
end
release failure
if outstanding
    expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
else
    silence
end
