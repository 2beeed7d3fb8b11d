namespace ManagedCurses.Terminfo;

/// <summary>The standard numeric capabilities, in the order of a compiled entry.</summary>
internal enum NumberCapability
{
    Columns, // cols
    InitTabs, // it
    Lines, // lines
    LinesOfMemory, // lm
    MagicCookieGlitch, // xmc
    PaddingBaudRate, // pb
    VirtualTerminal, // vt
    WidthStatusLine, // wsl
    NumLabels, // nlab
    LabelHeight, // lh
    LabelWidth, // lw
    MaxAttributes, // ma
    MaximumWindows, // wnum
    MaxColors, // colors
    MaxPairs, // pairs
    NoColorVideo, // ncv
    BufferCapacity, // bufsz
    DotVertSpacing, // spinv
    DotHorzSpacing, // spinh
    MaxMicroAddress, // maddr
    MaxMicroJump, // mjump
    MicroColSize, // mcs
    MicroLineSize, // mls
    NumberOfPins, // npins
    OutputResChar, // orc
    OutputResLine, // orl
    OutputResHorzInch, // orhi
    OutputResVertInch, // orvi
    PrintRate, // cps
    WideCharSize, // widcs
    Buttons, // btns
    BitImageEntwining, // bitwin
    BitImageType, // bitype
    MagicCookieGlitchUl, // OTug
    CarriageReturnDelay, // OTdC
    NewLineDelay, // OTdN
    BackspaceDelay, // OTdB
    HorizontalTabDelay, // OTdT
    NumberOfFunctionKeys, // OTkn
}
