case 23.122 4.4.3.1.1 k: A UE with no user plane passes over a wideband network that lacks the control plane

variant no-user-plane s1-u=no  cell=Y
variant user-plane    s1-u=yes cell=X
ue s1-u-data=${s1-u}
cell X eutran plmn=001-01 control-plane-ciot=no serving
cell Y eutran plmn=002-01 suitable
power on
expect ATTACH-REQUEST on $cell
