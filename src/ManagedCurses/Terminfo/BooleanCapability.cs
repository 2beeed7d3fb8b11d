namespace ManagedCurses.Terminfo;

/// <summary>The standard boolean capabilities, in the order of a compiled entry.</summary>
internal enum BooleanCapability
{
    AutoLeftMargin, // bw
    AutoRightMargin, // am
    NoEscCtlc, // xsb
    CeolStandoutGlitch, // xhp
    EatNewlineGlitch, // xenl
    EraseOverstrike, // eo
    GenericType, // gn
    HardCopy, // hc
    HasMetaKey, // km
    HasStatusLine, // hs
    InsertNullGlitch, // in
    MemoryAbove, // da
    MemoryBelow, // db
    MoveInsertMode, // mir
    MoveStandoutMode, // msgr
    OverStrike, // os
    StatusLineEscOk, // eslok
    DestTabsMagicSmso, // xt
    TildeGlitch, // hz
    TransparentUnderline, // ul
    XonXoff, // xon
    NeedsXonXoff, // nxon
    PrtrSilent, // mc5i
    HardCursor, // chts
    NonRevRmcup, // nrrmc
    NoPadChar, // npc
    NonDestScrollRegion, // ndscr
    CanChange, // ccc
    BackColorErase, // bce
    HueLightnessSaturation, // hls
    ColAddrGlitch, // xhpa
    CrCancelsMicroMode, // crxm
    HasPrintWheel, // daisy
    RowAddrGlitch, // xvpa
    SemiAutoRightMargin, // sam
    CpiChangesRes, // cpix
    LpiChangesRes, // lpix
    BackspacesWithBs, // OTbs
    CrtNoScrolling, // OTns
    NoCorrectlyWorkingCr, // OTnc
    GnuHasMetaKey, // OTMT
    LinefeedIsNewline, // OTNL
    HasHardwareTabs, // OTpt
    ReturnDoesClrEol, // OTxr
}
