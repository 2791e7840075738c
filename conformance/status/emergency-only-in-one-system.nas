case 27.007 10.1.20, 10.1.22 "Emergency bearer services only" is a status of the system that has the cell

variant lte rat=eutran eps=emergency-only gprs=unknown
variant umts rat=utran eps=unknown gprs=emergency-only
ue rats=eutran,utran
usim forbidden-plmns=002-01
cell X $rat plmn=002-01 serving
power on
user connect emergency=yes
expect ATTACH-REQUEST within 1min
if lte
    use accept-attach
else
    use gprs-accept-attach
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
end
check eps-status=$eps gprs-status=$gprs
