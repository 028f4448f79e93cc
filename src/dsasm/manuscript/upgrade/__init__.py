"""Reading an index that an earlier release wrote.

migration  `upgraded`, which turns an index of format 1 into today's. `matching.reading` calls
           it, and nothing else uses this package.
format1    The tokeniser and the outline of that release, which `migration` needs to find the
           text of the old rows.
"""
