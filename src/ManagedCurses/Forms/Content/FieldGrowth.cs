namespace ManagedCurses.Forms;

/// <summary>How a field grows: one of one row in columns, and any other in rows. Its first size is the step.</summary>
internal static class FieldGrowth
{
    extension(Field grown)
    {
        /// <summary>The present size, in the direction of growth.</summary>
        public int Extent => grown.IsOneRow ? grown.Buffers.Columns : grown.Buffers.Rows;

        public bool CanGrow => !grown.Has(FieldOptions.Static) && grown.Extent < grown.MaxExtent;

        /// <summary>The most columns of text that it can come to hold.</summary>
        public int Capacity =>
            grown.CanGrow ? grown.MaxExtent * (grown.IsOneRow ? 1 : grown.Columns) : grown.Buffers[0].All.Length;

        private int MaxExtent => Math.Min(
            grown.Limit > 0 ? Math.Min(grown.Limit, FieldBuffers.MaxSide) : FieldBuffers.MaxSide,
            FieldBuffers.MaxCells / grown.Buffers.Count / (grown.IsOneRow ? 1 : grown.Columns));

        private int Step => grown.IsOneRow ? grown.Columns : grown.Rows + grown.OffscreenRows;

        /// <summary>Grows by some steps, or up to the limit. Tells whether it has grown at all.</summary>
        public bool TryGrow(int steps = 1)
        {
            if (!grown.CanGrow)
            {
                return false;
            }

            grown.Draft?.Save();
            grown.SetExtent((int)Math.Min(grown.Extent + ((long)steps * grown.Step), grown.MaxExtent));
            grown.Draft?.ResetLook();
            return true;
        }

        /// <summary>Grows until a text of so many columns fits, with a column to spare, if it does not fit now.</summary>
        public void GrowToHold(int length)
        {
            int missing = length - grown.Buffers[0].All.Length;
            if (missing > 0)
            {
                grown.TryGrow(1 + (missing / (grown.Columns * (grown.Rows + grown.OffscreenRows))));
            }
        }

        /// <summary>Shrinks to the limit, but never so far that text is cut off.</summary>
        public void ShrinkToLimit()
        {
            int used = grown.Buffers.Fields.Max(each => each.Draft?.Sheet.All.TextEnd() ?? 0);
            for (int index = 0; index < grown.Buffers.Count; index++)
            {
                used = Math.Max(used, grown.Buffers[index].All.TextEnd());
            }

            used = grown.IsOneRow ? used : (used + grown.Columns - 1) / grown.Columns;
            grown.SetExtent(Math.Min(grown.Extent, Math.Max(grown.Limit, used)));
        }

        private void SetExtent(int extent) =>
            grown.Buffers.Resize(grown.IsOneRow ? 1 : extent, grown.IsOneRow ? extent : grown.Columns);
    }
}
