case 24.301 5.3.1.3 A connection is resumed only if the UE, the network and the cell have the optimization

vary lacking in ue network cell
if $lacking=ue
    use registered-and-connected eps-network-feature-support=0x0003
else if $lacking=network
    ue user-plane-ciot=yes
    use registered-and-connected eps-network-feature-support=0x0002
else
    ue user-plane-ciot=yes
    cell A user-plane-ciot=no
    use registered-and-connected eps-network-feature-support=0x0003
end
bearers
1  release suspend
   observe release ps
   check suspended=no
2  user data
   observe no resume
   expect SERVICE-REQUEST establishment=mo-data
