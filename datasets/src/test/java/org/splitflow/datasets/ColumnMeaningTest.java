package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How columns get their roles, and that the user is told when one is guessed or left unused. */
class ColumnMeaningTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "src,dst,bw,probability|s,t,3,0.25|s,t,5,0.75 => - => s>t 3 1/4, s>t 5 3/4 => 'probability' is read as the share",
                "FromNode,ToNode,capacity,Share %|s,t,3,25|s,t,5,75 => - => s>t 3 1/4, s>t 5 3/4 => 'Share %' is read as the share",
                "from,to,cap,prob,split_ratio|s,t,3,0.01,0.25|s,t,5,0.01,0.75 => - => s>t 3 1/4, s>t 5 3/4 => 'prob' is not read as 'share'",
                "from,to,cap,probability|s,t,3,0.1|s,t,5,0.3 => - => s>t 3 1/2, s>t 5 1/2 => add up to 0.4",
                "from,to,cap,split|s,t,3,yes|s,t,5,no => - => s>t 3 1/2, s>t 5 1/2 => 'yes' is not a number",
                "from,to,cap,split|s,t,3,0|s,t,5,0 => - => s>t 3 1/2, s>t 5 1/2 => only 0 and 1",
                "from,to,cap,probability|s,t,3,0.25|s,t,5,0.75 => share= => s>t 3 1/2, s>t 5 1/2 => --column share=probability",
                "from,to,cap,metric|s,t,3,1|s,t,5,2 => ecmp => s>t 3 1, s>t 5 0 => 'metric' is read as the cost",
                "from,to,cap,metric|s,t,3,kg|s,t,5,t => ecmp => s>t 3 1/2, s>t 5 1/2 => counts hops",
                "from,to,cap,metric,OSPF|s,t,3,1,2|s,t,5,2,1 => ecmp => s>t 3 1/2, s>t 5 1/2 => 'metric', 'OSPF' are not used",
                "link_id,from,to,cap|7,s,t,3|7,s,t,5 => - => s>t 3 1/2, s>t 5 1/2 => 'link_id' is not read as 'id'",
                "# src dst weight|s t 3|s t 5 => - => s>t 3 1/2, s>t 5 1/2 => from=1, to=2, capacity=3"
            })
    void aLikelyHeaderCountsOnlyIfItsNumbersFit(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "src,from,to,dst,bw,capacity,probability,share|a,s,t,b,1,3,0.5,0.25|a,s,t,b,1,5,0.5,0.75 => - => s>t 3 1/4, s>t 5 3/4",
                "from,to,cap,probability,ratio|s,t,3,0.5,1|s,t,5,0.5,3 => - => s>t 3 1/4, s>t 5 3/4",
                "from,to,cap,share (%)|s,t,3,25|s,t,5,75 => - => s>t 3 1/4, s>t 5 3/4",
                "from,to,cap,metric,weight|s,t,3,2,1|s,t,5,1,2 => ecmp => s>t 3 1, s>t 5 0"
            })
    void aLikelyHeaderYieldsToASureOne(String text, String flags, String arcs) {
        assertThat(Texts.arcsAndNotes(text, Texts.reader(flags))).isEqualTo(arcs + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "from,to,cap,am turns,name|s,t,3,0.25,x|s,t,5,0.75,y => - => s>t 3 1/2, s>t 5 1/2 => 'am turns' are not used, and --column 'share=am turns'",
                "from,to,cap,it's $x|s,t,3,1|s,t,5,3 => - => s>t 3 1/2, s>t 5 1/2 => --column 'share=it'\\''s $x'",
                "from,to,cap,weight|s,t,3,1|s,t,5,3 => - => s>t 3 1/2, s>t 5 1/2 => --column share=weight",
                "from,to,cap,km|s,t,3,1|s,t,5,3 => ecmp => s>t 3 1/2, s>t 5 1/2 => --column cost=km",
                "from,to,cap,cost|s,t,3,0|s,t,5,0 => ecmp => s>t 3 1/2, s>t 5 1/2 => every cost is 0",
                "from,to,cap,lanes|s,t,3,2|s,t,5,3 => - => s>t 3 1/2, s>t 5 1/2 => --column lanes=lanes",
                "from,to,cap,oneway|s,t,3,0|s,t,5,1 => - => s>t 3 1/2, s>t 5 1/2 => --column directed=oneway",
                "s,t,3,0.25|s,t,5,0.75 => - => s>t 3 1/4, s>t 5 3/4 => from=1, to=2, capacity=3, share=4",
                "s t 0.25|s t 0.75 => - => s>t 1/4 1/2, s>t 3/4 1/2 => --column share=3",
                "# Undirected graph|s t 3|s t 5 => - => s>t 3 1/2, s>t 5 1/2 => --undirected"
            })
    void aFallBackNamesWhatMightHaveServed(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "from_node_id,to_node_id,directed,capacity,lanes|s,a,false,0.1,3|a,t,,5, => ends=s=t => s>a 3/10 1, a>s 3/10 1/2, a>t 5 1/2 => per lane",
                "from_node_id,to_node_id,capacity,lanes|s,t,4,3 => lanes= => s>t 4 1 => equally",
                "from,to,cap,n|s,t,4,3 => lanes=n => s>t 12 1 => equally",
                "Source,Target,Type,cap|a,s,Undirected,1|a,t,Directed,2 => ends=s=t => a>s 1 1/2, s>a 1 1, a>t 2 1/2 => 1 of its 2 edges",
                "from,to,type,cap|s,t,0,2 => - => s>t 2 1 => equally",
                "from,to,directed,cap|s,t,by Hitchcock,2 => - => s>t 2 1 => 'directed' is not read"
            })
    void followsLanesAndDirections(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "from,to,cap|s,a,|a,b,NA|b,t,0 => fill=1/3 => s>a 1/3 1, a>b 1/3 1, b>t 0 1 => 2 of the 3 rows",
                "# FromNodeId\tToNodeId|1\t2|2\t3 => fill=inf => 1>2 inf 1, 2>3 inf 1 => equally",
                "s u|u v|v t => fill=2 => s>u 2 1, u>v 2 1, v>t 2 1 => from=1, to=2",
                "u v|v t => fill=2 => v>t 2 1 => it names a vertex",
                "s t 1|s t 2 => fill=3 cost=3 ecmp => s>t 3 1, s>t 3 0 => cost=3",
                "from,to,cap|s,t,4 => fill=2 => s>t 4 1 => --capacity is not used"
            })
    void aCapacityGoesToTheArcsThatHaveNone(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "0,1,2|1,2,10 => - => 0>1 2 1, 1>2 10 1 => may be a header",
                "0,1,2|1,2,10 => from=0 to=1 capacity=2 => 1>2 10 1 => equally",
                "3 3 2|1 2 5|2 3 5 => ends=1=3 => 3>3 2 0, 1>2 5 1, 2>3 5 1 => numbers of vertices and arcs",
                "s,\u00C9 a,1|E\u0301\u00A0a,t,2 => - => s>\u00C9 a 1 1, \u00C9 a>t 2 1 => one vertex",
                "s,E\u0301,1|\u00C9,t,2 => ends=\u00C9=t => s>E\u0301 1 1, E\u0301>t 2 1 => one vertex",
                "1,2.0,1|2,3,1 => ends=1=3 => 1>2.0 1 1, 2>3 1 1 => '2' and '2.0'",
                "s,Lyon,1|LYON,t,1 => ends=s=t => s>Lyon 1 1, LYON>t 1 1 => 'Lyon' and 'LYON'"
            })
    void doubtsAFirstRowAndLookAlikeNames(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "s t|t u => - => --capacity",
                "from,to,cap|s,t, => - => --capacity",
                "a,b|1,2|2,3 => fill=1 => line 1",
                "s,t,1 => from=0 => Positions count from 1",
                "0,1,2|1,2,10 => from=0 => name it with --column to=NAME",
                "src,start,dst,cap|s,s,t,1 => - => could each be 'from'",
                "from,to,cap,share|s,t,1,25|s,t,1,75 => - => --column ratio=share",
                "from,to,cap,share,directed|s,t,1,1,false => ends=s=t => undirected edge has no share"
            })
    void namesTheWayForward(String text, String flags, String words) {
        Texts.assertRefused(text, Texts.reader(flags), words);
    }
}
