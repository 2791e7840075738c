case 23.122 3.1A A closed cell is suitable only for a UE that has closed subscriber groups

usim allowed-csgs=001-01:2
cell A csg=2 serving
power on
if built csg
    expect ATTACH-REQUEST on A
else
    silence 10min
    check suitable=no csgs=none
    user select-csg csg=2 plmn=001-01
    observe refused select not-supported
    silence 10min
    cells B=suitable
    expect ATTACH-REQUEST on B within 1h
    use accept-attach
    observe no usim update ef-acsgl
end
