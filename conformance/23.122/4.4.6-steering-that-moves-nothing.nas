case 23.122 4.4.6 Steering does not outrank the user's list, manual mode or the home network
variant user-list
variant manual
variant home

cell H eutran tai=001-03:8
if user-list
    usim user-plmns=001-02
end
if home
    use registered on A
else
    use registered on G
end
if manual
    user select-manually 001-02
end
cells H=suitable
1  usim steer 001-03
if user-list
    observe search
else
    observe no search
end
2  silence 5min
