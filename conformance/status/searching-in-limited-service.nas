case 27.007 10.1.22 In limited service the UE is "searching" while it looks for a network or attaches

cell V eutran plmn=002-02 tac=1 serving
usim forbidden-plmns=002-02
power on
check eps-status=searching eps-reason=limited-service
observe search within 1min
if built emergency
    user connect emergency=yes
    expect ATTACH-REQUEST on V
    check eps-status=searching
end
