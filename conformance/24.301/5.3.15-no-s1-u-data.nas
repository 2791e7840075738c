case 24.301 5.3.15 A UE with no S1-U data does not claim it, and refuses what needs the user plane

vary cell in nb-iot eutran
ue s1-u-data=no
if built user-plane-ciot
    ue user-plane-ciot=yes
end
cell A $cell serving
power on
1  observe no establishment user-plane
   expect ATTACH-REQUEST ue-network-capability.cp-ciot=1 ue-network-capability.s1-u-data=0
       ue-network-capability.up-ciot=0 additional-update-type.preferred-ciot=control-plane
   use accept-attach eps-network-feature-support=0x8003
   release
2  user data
   observe refused data-pending not-supported
   if built emergency
       user connect emergency=yes
       observe refused connect not-supported
   end
   if built bearer-resources
       user modify-bearer 5 eps-qos=8
       observe refused modify-bearer not-supported
   end
3  user send-data 5 hex=01
   expect CONTROL-PLANE-SERVICE-REQUEST control-plane-service-type.active-flag=0
